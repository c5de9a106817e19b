#!/usr/bin/env bash
# The body of the GitHub action; action.yml says what its variables hold.
set -euo pipefail

# shellcheck source=src/action/arguments.sh
source "$GITHUB_ACTION_PATH/src/action/arguments.sh"
# shellcheck source=src/action/java.sh
source "$GITHUB_ACTION_PATH/src/action/java.sh"
# shellcheck source=src/action/reportgenerator.sh
source "$GITHUB_ACTION_PATH/src/action/reportgenerator.sh"

refuse() {
    echo "::error title=Canopy::$1"
    exit 2
}

add_publish() {
    # Only these two of ReportGenerator's inputs have a flag of the same meaning.
    if INPUT_TITLE='' INPUT_TAG='' is_for_reportgenerator; then
        refuse "publish does not go with ReportGenerator's inputs. Give Canopy's flags in arguments, and one report a line."
    fi
    command+=(publish --github --check --out "$INPUT_OUT")
    [ -z "${INPUT_TITLE:-}" ] || command+=("--title=$INPUT_TITLE")
    [ -z "${INPUT_TAG:-}" ] || command+=("--tag=$INPUT_TAG")
    [ "${INPUT_COMMENT:-true}" = true ] || command+=(--no-post-comment)
    add_arguments "$INPUT_ARGUMENTS"
    add_lines "$INPUT_REPORTS"
}

add_report() {
    command+=(report --github --check --out "$INPUT_OUT")
    [ "${INPUT_COMMENT:-true}" != true ] || command+=(--post-comment)
    add_arguments "$INPUT_ARGUMENTS"
    add_lines "$INPUT_REPORTS"
}

add_reportgenerator() {
    add_reportgenerator_arguments
    command+=(-- --github --check)
    # Such a workflow either posts a comment of its own or wants none.
    [ "${INPUT_COMMENT:-false}" != true ] || command+=(--post-comment)
    add_arguments "$INPUT_ARGUMENTS"
}

case ${INPUT_PUBLISH:-false} in
    true | True | TRUE) publishes=true ;;
    false | False | FALSE) publishes=false ;;
    *) refuse "the input publish is true or false, not $INPUT_PUBLISH." ;;
esac

command=("$CANOPY_HOME/bin/canopy")
if [ -n "${INPUT_COMMENT_FROM:-}" ]; then
    [ "$publishes" = false ] || refuse "comment-from does not go with publish. Give it a workflow of its own."
    command+=(comment "$INPUT_COMMENT_FROM")
    add_arguments "$INPUT_ARGUMENTS"
elif [ "$publishes" = true ]; then
    add_publish
elif is_for_reportgenerator; then
    add_reportgenerator
else
    add_report
fi

exec "${command[@]}"
