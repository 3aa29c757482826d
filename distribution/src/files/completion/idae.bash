# Completion for idae. In bash: source this file. In zsh: first run `autoload -U bashcompinit && bashcompinit`.
# It reads the program's own help, so the flags of a plugin's model are completed too.
_idae() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
  program=${program/#\~/$HOME}
  if [ "$COMP_CWORD" -eq 1 ]; then
    choices=$("$program" --help 2>/dev/null | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p')
  else
    case $previous in
      --model | --backend | --preset) choices=$("$program" list --format csv 2>/dev/null | sed -n "s/^${previous#--},\([^,]*\),.*/\1/p") ;;
      --format) choices="text csv tsv json xlsx" ;;
      --mode) choices="bipotentiostat internal-counter two-electrode collector-off" ;;
      *) [[ $word != -* ]] || choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -e '--[a-z][a-z0-9-]*' | sort -u) ;;
    esac
  fi
  # shellcheck disable=SC2207 # The choices are single words.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _idae idae
