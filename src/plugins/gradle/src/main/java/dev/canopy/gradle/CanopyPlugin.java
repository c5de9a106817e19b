package dev.canopy.gradle;

import java.util.List;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.testing.Test;

/** Adds tasks that cover the project that it is applied to, and all below it. */
public final class CanopyPlugin implements Plugin<Project> {
    @Override
    public void apply(Project root) {
        CanopyExtension extension = root.getExtensions().create("canopy", CanopyExtension.class);
        root.allprojects(project -> {
            if (project.getState().getExecuted()) {
                MeasuredProject.measureIfNothingDoes(project);
            } else {
                project.afterEvaluate(MeasuredProject::measureIfNothingDoes);
            }
        });
        register(root, extension, "canopyReport", CanopyTask.Goal.REPORT, "Writes the coverage site.");
        register(root, extension, "canopyCheck", CanopyTask.Goal.CHECK, "Fails if a coverage gate is not met.");
        register(
                root,
                extension,
                "canopyPublish",
                CanopyTask.Goal.PUBLISH,
                "Pushes the coverage site to a branch, and applies the gates.");
    }

    private static void register(
            Project root, CanopyExtension extension, String name, CanopyTask.Goal goal, String description) {
        root.getTasks().register(name, CanopyTask.class, task -> {
            task.setGroup("verification");
            task.setDescription(description);
            task.getGoal().set(goal);
            task.getRoot().set(root.getLayout().getProjectDirectory());
            task.getOut().convention(extension.getOut());
            task.getSettings().putAll(extension.getSettings());
            // The other projects' scripts have not run yet, so they are looked at only when the tasks are planned.
            Provider<List<MeasuredProject>> projects = root.provider(() -> MeasuredProject.allIn(root));
            task.getProjects().set(projects);
            task.dependsOn(root.provider(() -> MeasuredProject.producersIn(root)));
            root.allprojects(project -> task.mustRunAfter(project.getTasks().withType(Test.class)));
        });
    }
}
