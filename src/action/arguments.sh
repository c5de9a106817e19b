#!/usr/bin/env bash
# Turns the action's lists into words of the array `command`. Nothing in them is ever expanded. run.sh reads this file.

add_lines() {
    local line
    while IFS=$' \t' read -r line; do
        [ -z "$line" ] || command+=("$line")
    done <<<"${1//$'\r'/}"
}

# Splits a line at its spaces, but not within quotes. A backslash stays, since paths on Windows have them.
add_words() {
    local rest=$1 word
    local piece=$'^("([^"]*)"|\'([^\']*)\'|([^[:space:]"\']+))(.*)$'
    while [ -n "$rest" ]; do
        word=''
        while [[ $rest =~ $piece ]]; do
            word+=${BASH_REMATCH[2]}${BASH_REMATCH[3]}${BASH_REMATCH[4]}
            rest=${BASH_REMATCH[5]}
        done
        [[ $rest != [\"\']* ]] || refuse "a quote in the input arguments is never closed: $1"
        command+=("$word")
        rest=${rest#"${rest%%[![:space:]]*}"}
    done
}

# A value after = needs no quotes. It ends at the next flag, or with the line if it is a text that may hold one.
add_flags() {
    local quoted=$'^--[a-z-]+=("[^"]*"|\'[^\']*\')([[:space:]]+--[a-z].*)?$'
    local free_text='^--(run|title|tag|badge-label|ignore-lines)=' assigned='^--[a-z-]+=' next='[[:space:]]+(--[a-z].*)$'
    if [[ $1 =~ $quoted || ! $1 =~ $assigned ]]; then
        add_words "$1"
    elif [[ ! $1 =~ $free_text && $1 =~ $next ]]; then
        command+=("${1%"${BASH_REMATCH[0]}"}")
        add_flags "${BASH_REMATCH[1]}"
    else
        command+=("$1")
    fi
}

# A line that starts with no flag is one word: a report, or the value of the flag above it.
add_arguments() {
    local line
    while IFS=$' \t' read -r line; do
        case $line in
            --*) add_flags "${line% \\}" ;;
            *) add_lines "$line" ;;
        esac
    done <<<"${1//$'\r'/}"
}
