# Completes wavecluster in zsh. In ~/.zshrc, after compinit:  source <(wavecluster completion zsh)
_wavecluster() {
  local line="wavecluster ${words[2,CURRENT]}"
  local -a suggestions=(${(f)"$(wavecluster "[suggest:${#line}]" "$line" 2>/dev/null)"})
  # Options wait for a dash, so that file names are offered until then.
  [[ $PREFIX == -* ]] || suggestions=(${(M)suggestions:#[a-z]*})
  compadd -a suggestions || _files
}
compdef _wavecluster wavecluster
