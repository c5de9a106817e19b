package dev.canopy.internal.project;

import dev.canopy.internal.io.Glob;
import java.util.List;

/** The user's word that some files have a role. */
public record RoleRule(Role role, List<Glob> paths) {}
