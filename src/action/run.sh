#!/usr/bin/env bash
# The body of the GitHub action; action.yml says what its variables hold.
set -euo pipefail

comment=$(mktemp -d)/comment.md
command=("$GITHUB_ACTION_PATH/canopy" report --github --check --out "$INPUT_OUT" --comment "$comment")
while IFS=$' \t\r' read -r line; do
    [ -z "$line" ] || command+=("$line")
done <<<"$INPUT_ARGUMENTS"$'\n'"$INPUT_REPORTS"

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
if [ "$INPUT_COMMENT" = true ] && [ -n "$PULL_REQUEST" ] && [ -s "$comment" ]; then
    post_comment || echo "::warning title=Canopy::Could not comment. That needs pull-requests: write, which a fork's run lacks."
fi
exit "$status"
