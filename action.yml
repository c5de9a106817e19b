name: Canopy
description: Builds a coverage site, applies the gates, and keeps one pull-request comment up to date.

inputs:
  reports:
    description: Files, folders or globs, one a line. By default those of canopy.yml, else those found.
    default: ""
  out:
    description: The site's folder.
    default: coverage-site
  arguments:
    description: More flags of `canopy report`, one a line, such as --min=patch=80.
    default: ""
  comment:
    description: Whether to comment on a pull request. It needs the permission pull-requests write.
    default: "true"
  token:
    description: The token to comment with.
    default: ${{ github.token }}

outputs:
  lines:
    description: The percentage of lines covered.
    value: ${{ steps.report.outputs.lines }}
  branches:
    description: The percentage of branches covered, if the reports have any.
    value: ${{ steps.report.outputs.branches }}
  patch:
    description: The percentage of changed lines covered, if there are any.
    value: ${{ steps.report.outputs.patch }}
  passed:
    description: Whether every gate passed.
    value: ${{ steps.report.outputs.passed }}

runs:
  using: composite
  steps:
    - id: report
      shell: bash
      # Inputs reach the script as variables, so that none is ever read as shell code.
      env:
        INPUT_REPORTS: ${{ inputs.reports }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_COMMENT: ${{ inputs.comment }}
        GH_TOKEN: ${{ inputs.token }}
        PULL_REQUEST: ${{ github.event.pull_request.number }}
      run: bash "$GITHUB_ACTION_PATH/src/action/run.sh"
