#!/usr/bin/env bash
# The body of the GitHub action; action.yml says what its variables hold.
set -euo pipefail

# shellcheck source=src/action/reportgenerator.sh
source "$GITHUB_ACTION_PATH/src/action/reportgenerator.sh"

add_lines() {
    local line
    while IFS=$' \t\r' read -r line; do
        [ -z "$line" ] || command+=("$line")
    done <<<"$1"
}

comment=$(mktemp -d)/comment.md
command=("$GITHUB_ACTION_PATH/canopy")
if is_for_reportgenerator; then
    # Such a workflow either posts a comment of its own or wants none.
    comments=${INPUT_COMMENT:-false}
    add_reportgenerator_arguments
    command+=(-- --github --check --comment "$comment")
    add_lines "$INPUT_ARGUMENTS"
else
    comments=${INPUT_COMMENT:-true}
    command+=(report --github --check --out "$INPUT_OUT" --comment "$comment")
    add_lines "$INPUT_ARGUMENTS"$'\n'"$INPUT_REPORTS"
fi

# Updates the comment that starts with the same marker, or adds one. Someone's quote of it starts with ">".
post_comment() {
    local api=repos/$GITHUB_REPOSITORY/issues earlier
    earlier=$(MARKER=$(head -n 1 "$comment") gh api --paginate "$api/$PULL_REQUEST/comments" \
        --jq '.[] | select(.body | startswith(env.MARKER)) | .id') || return
    if [ -n "$earlier" ]; then
        gh api --silent --method PATCH "$api/comments/${earlier%%$'\n'*}" --field "body=@$comment"
    else
        gh api --silent --method POST "$api/$PULL_REQUEST/comments" --field "body=@$comment"
    fi
}

# The job's own Java may be older than 17; GitHub's runners also have these.
export JAVA_HOME=${JAVA_HOME_17_X64:-${JAVA_HOME_17_ARM64:-${JAVA_HOME:-}}}

status=0
"${command[@]}" || status=$?
if [ "$comments" = true ] && [ -n "$PULL_REQUEST" ] && [ -s "$comment" ]; then
    post_comment || echo "::warning title=Canopy::Could not comment. That needs pull-requests: write, which a fork's run lacks."
fi
exit "$status"
