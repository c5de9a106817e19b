#!/usr/bin/env bash
# The job's own Java may be older than 25, and GitHub's runners have that one too. The job's tests keep their own.
# install.sh and run.sh read this file.
export CANOPY_JAVA_HOME=${CANOPY_JAVA_HOME:-${JAVA_HOME_25_X64:-${JAVA_HOME_25_ARM64:-${JAVA_HOME_25_arm64:-}}}}
