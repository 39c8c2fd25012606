# Completion for catala. Save it as ~/.config/fish/completions/catala.fish.
function __catala_candidates
    set -l words (commandline -opc)
    set -l last (commandline -ct)
    catala __complete $words[2..] "$last" 2>/dev/null
end
complete -c catala -n 'count (__catala_candidates) >/dev/null' -f -a '(__catala_candidates)'
