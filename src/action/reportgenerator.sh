#!/usr/bin/env bash
# Turns the inputs of ReportGenerator's action into its command line. run.sh reads this file.

is_for_reportgenerator() {
    local name
    for name in INPUT_{TARGETDIR,REPORTTYPES,SOURCEDIRS,HISTORYDIR,WORKINGDIR,TOOLPATH,PLUGINS,VERBOSITY,TITLE,TAG} \
        INPUT_{ASSEMBLY,CLASS,FILE,RISKHOTSPOTASSEMBLY,RISKHOTSPOTCLASS}FILTERS INPUT_CUSTOMSETTINGS; do
        [ -z "${!name:-}" ] || return 0
    done
    [[ $INPUT_REPORTS == *\;* ]]
}

# Prints a list's items, one a line. A comma between a glob's braces does not end one.
items() {
    local rest=${1//$'\n'/;} pattern='^((\{[^}]*\}|[^,;])*)[,;]?(.*)$' item
    while [[ -n $rest && $rest =~ $pattern ]]; do
        rest=${BASH_REMATCH[3]}
        IFS=$' \t\r' read -r item <<<"${BASH_REMATCH[1]}"
        [ -z "$item" ] || printf '%s\n' "$item"
    done
}

# Prints a path, which starts from workingdir unless it is absolute.
placed() {
    case $1 in
        '' | /* | \\* | [A-Za-z]:*) printf %s "$1" ;;
        *) printf %s "${INPUT_WORKINGDIR:+$INPUT_WORKINGDIR/}$1" ;;
    esac
}

placed_items() {
    local item
    items "$1" | while IFS= read -r item; do
        printf '%s;' "$(placed "$item")"
    done
}

# Adds to the array `command`. An input that is not given has the default of ReportGenerator's action.
add_reportgenerator_arguments() {
    local target=coveragereport key name setting
    [ "$INPUT_OUT" = coverage-site ] || target=$INPUT_OUT
    command+=(
        "-reports:$(placed_items "${INPUT_REPORTS:-coverage.xml}")"
        "-targetdir:$(placed "${INPUT_TARGETDIR:-$target}")"
        "-sourcedirs:$(placed_items "${INPUT_SOURCEDIRS:-}")"
        "-historydir:$(placed "${INPUT_HISTORYDIR:-}")"
        "-reporttypes:$(items "${INPUT_REPORTTYPES:-HtmlInline;Cobertura}" | tr '\n' ';')"
        "-verbosity:${INPUT_VERBOSITY:-}"
        "-title:${INPUT_TITLE:-}"
        "-tag:${INPUT_TAG:-${GITHUB_RUN_NUMBER:+${GITHUB_RUN_NUMBER}_${GITHUB_RUN_ID:-}}}"
    )
    for key in PLUGINS {ASSEMBLY,CLASS,FILE,RISKHOTSPOTASSEMBLY,RISKHOTSPOTCLASS}FILTERS; do
        name=INPUT_$key
        command+=("-$key:$(items "${!name:-}" | tr '\n' ';')")
    done
    while IFS= read -r setting; do
        [ -z "$setting" ] || command+=("$setting")
    done <<<"$(items "${INPUT_CUSTOMSETTINGS:-}")"
}
