# Completes wavecluster in fish. In ~/.config/fish/config.fish:  wavecluster completion fish | source
function __wavecluster_suggest
    set -l line (commandline --current-process --cut-at-cursor)
    # Options wait for a dash, so that file names are offered until then.
    set -l wanted '^[a-z].*'
    string match -q -- '-*' (commandline --current-token); and set wanted '^-.*'
    wavecluster "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null | string match -r -- $wanted
end
complete -c wavecluster -n __fish_use_subcommand --no-files
complete -c wavecluster -a '(__wavecluster_suggest)'
