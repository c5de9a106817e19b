name: Canopy
description: Builds and publishes a coverage site, applies the gates, and keeps one pull-request comment up to date.

inputs:
  publish:
    description: >-
      Whether to push the site, its history and previews of pull requests to the branch gh-pages.
      It needs the permission contents write.
    default: "false"
  reports:
    description: >-
      Files, folders or globs, one a line. By default those of canopy.yml, else those found.
      With ReportGenerator's inputs, ; also parts them, and the default is coverage.xml.
    default: ""
  out:
    description: The site's folder.
    default: coverage-site
  arguments:
    description: >-
      More flags of `canopy report` or `canopy publish`, such as --min lines=80.
      Without publish, a gate on the change like --min patch=80 fails a push's job, so put it in canopy.yml.
    default: ""
  comment:
    description: >-
      Whether to comment on a pull request. It needs the permission pull-requests write.
      By default true, but false with ReportGenerator's inputs.
    default: ""
  comment-from:
    description: In a workflow on workflow_run, the file with a fork's comment. The action posts it and does no more.
    default: ""
  token:
    description: The token to comment with, and to push with if the checkout kept no credentials.
    default: ${{ github.token }}

  # The inputs of ReportGenerator's action. Any of them but license makes this one work as that does.
  targetdir:
    description: The folder to write to. By default coveragereport.
    default: ""
  reporttypes:
    description: What to write, with ; between the types. By default HtmlInline;Cobertura.
    default: ""
  sourcedirs:
    description: More folders that hold sources.
    default: ""
  historydir:
    description: The folder that keeps the history.
    default: ""
  workingdir:
    description: Where relative paths in reports, targetdir, sourcedirs and historydir start.
    default: ""
  assemblyfilters:
    description: Patterns of assemblies, each after + to include or - to exclude.
    default: ""
  classfilters:
    description: The same for classes.
    default: ""
  filefilters:
    description: The same for files.
    default: ""
  riskhotspotassemblyfilters:
    description: The assemblies that the maximum thresholds judge.
    default: ""
  riskhotspotclassfilters:
    description: The classes that the maximum thresholds judge.
    default: ""
  verbosity:
    description: Verbose, Info, Warning, Error or Off.
    default: ""
  title:
    description: The report's title.
    default: ""
  tag:
    description: The build's name in the history. By default the run's number and ID.
    default: ""
  customSettings:
    description: Settings of the form section:name=value, with ; between them.
    default: ""
  plugins:
    description: Draws a warning, since Canopy loads no .NET plug-ins.
    default: ""
  toolpath:
    description: Not used, since no .NET tool is installed.
    default: ""
  license:
    description: Not used, and never passed on.
    default: ""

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
    - id: find
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/src/action/install.sh" find
    - if: steps.find.outputs.key != ''
      uses: actions/cache/restore@v5
      with:
        key: ${{ steps.find.outputs.key }}
        path: ${{ steps.find.outputs.home }}
    - id: build
      if: steps.find.outputs.key != ''
      shell: bash
      env:
        CANOPY_HOME: ${{ steps.find.outputs.home }}
      run: bash "$GITHUB_ACTION_PATH/src/action/install.sh" build
    # Saved at once, since a job whose gate fails would save nothing at its end.
    - if: steps.build.outputs.built != ''
      uses: actions/cache/save@v5
      with:
        key: ${{ steps.find.outputs.key }}
        path: ${{ steps.find.outputs.home }}
    - id: report
      shell: bash
      # Inputs reach the script as variables, so that none is ever read as shell code.
      env:
        CANOPY_HOME: ${{ steps.find.outputs.home }}
        INPUT_PUBLISH: ${{ inputs.publish }}
        INPUT_REPORTS: ${{ inputs.reports }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_COMMENT_FROM: ${{ inputs.comment-from }}
        INPUT_TARGETDIR: ${{ inputs.targetdir }}
        INPUT_REPORTTYPES: ${{ inputs.reporttypes }}
        INPUT_SOURCEDIRS: ${{ inputs.sourcedirs }}
        INPUT_HISTORYDIR: ${{ inputs.historydir }}
        INPUT_WORKINGDIR: ${{ inputs.workingdir }}
        INPUT_ASSEMBLYFILTERS: ${{ inputs.assemblyfilters }}
        INPUT_CLASSFILTERS: ${{ inputs.classfilters }}
        INPUT_FILEFILTERS: ${{ inputs.filefilters }}
        INPUT_RISKHOTSPOTASSEMBLYFILTERS: ${{ inputs.riskhotspotassemblyfilters }}
        INPUT_RISKHOTSPOTCLASSFILTERS: ${{ inputs.riskhotspotclassfilters }}
        INPUT_VERBOSITY: ${{ inputs.verbosity }}
        INPUT_TITLE: ${{ inputs.title }}
        INPUT_TAG: ${{ inputs.tag }}
        INPUT_CUSTOMSETTINGS: ${{ inputs.customSettings }}
        INPUT_PLUGINS: ${{ inputs.plugins }}
        INPUT_TOOLPATH: ${{ inputs.toolpath }}
        GITHUB_TOKEN: ${{ inputs.token }}
      run: bash "$GITHUB_ACTION_PATH/src/action/run.sh"
