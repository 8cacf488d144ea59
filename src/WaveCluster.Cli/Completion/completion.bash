# Completes wavecluster in bash. In ~/.bashrc:  source <(wavecluster completion bash)
_wavecluster() {
  local line="wavecluster ${COMP_WORDS[*]:1:COMP_CWORD}" word="${COMP_WORDS[COMP_CWORD]}" suggestion
  COMPREPLY=()
  while IFS= read -r suggestion; do
    # Options wait for a dash, so that file names are offered until then.
    if [[ $suggestion == "$word"* && ($suggestion == [a-z]* || $word == -*) ]]; then COMPREPLY+=("$suggestion"); fi
  done < <(wavecluster "[suggest:${#line}]" "$line" 2>/dev/null)
}
complete -o default -F _wavecluster wavecluster
