#compdef catala
# Completion for catala. In ~/.zshrc, after compinit: source <(catala completion zsh)
_catala() {
  local -a found
  found=(${(f)"$("${words[1]}" __complete "${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( ${#found} )); then compadd -a found; else _files; fi
}
compdef _catala catala
