# shellcheck shell=bash
# Completion for sfcert. The commands and options come from its own --help.

_sfcert_words() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$current")
}

# Folders, and the files with one of these endings, in any letter case.
_sfcert_files() {
    local name ending typed=${current//\\/}
    compopt -o filenames 2>/dev/null
    COMPREPLY=()
    while IFS= read -r name; do
        ending=${name##*.}
        if [[ -d ${name/#\~/$HOME} || " $1 " == *" ${ending,,} "* ]]; then
            COMPREPLY+=("$name")
        fi
    done < <(compgen -f -- "${typed#[\"\']}")
}

_sfcert() {
    local program=${1/#\~/$HOME} command=${COMP_WORDS[1]}
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    # Bash splits --option=value into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if ((COMP_CWORD == 1)); then
        _sfcert_words "$(LC_ALL=C "$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p') --help --version"
        return
    fi
    case $previous in
    --semantics) _sfcert_words "$(LC_ALL=C "$program" check --help | sed -n 's/.*The profile://p' | tr -d ,)" ;;
    --pou | --timeout) COMPREPLY=() ;;
    --props) _sfcert_files 'props v' ;;
    --inputs) _sfcert_files 'csv tsv txt' ;;
    --traces | --cache) _sfcert_files '' ;;
    -o | --output) _sfcert_files zip ;;
    --report) _sfcert_files pdf ;;
    --junit) _sfcert_files xml ;;
    --against) _sfcert_files 'xml st' ;;
    *)
        case $current:$command in
        -*) _sfcert_words "$(LC_ALL=C "$program" "$command" --help 2>/dev/null | sed -n 's/^  \(-., \)\?\(--[a-z-]*\).*/\2/p')" ;;
        *:verify) _sfcert_files zip ;;
        *) _sfcert_files 'xml st' ;;
        esac
        ;;
    esac
}

complete -F _sfcert sfcert
