package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.Proposal;
import dev.canopy.internal.app.ci.Workflow;
import dev.canopy.internal.app.init.SiteIgnore;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.ConfigFile;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.gate.ThresholdPreset;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.text.Escape;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** {@code canopy init}. */
final class InitCommand implements Command {
    private static final Key<ThresholdPreset> THRESHOLDS = Key.single(
                    "thresholds",
                    "LEVEL",
                    "Suggest today's figures (current), 5 points less (conservative) or 10 more (aggressive).",
                    given -> given.choice(ThresholdPreset.class))
            .orElse("current");
    private static final Key<Boolean> YES = Key.toggle("yes", "Write without asking.");
    private static final Key<Boolean> FORCE = Key.toggle("force", "Replace a file that is already there.");
    private static final Key<Boolean> SKILL = Key.toggle(
            "skill", "Install the skill that teaches a coding agent to use Canopy. A canopy.yml that exists is kept.");
    private static final Key<Path> SKILL_FILE = Key.single(
            "skill-file",
            "FILE",
            "Install the skill here, in place of " + Skill.USUAL_PLACE + " in the root.",
            ConfigValue::path);

    private static final Key<Workflow.Service> CI = Key.choice(
            "ci",
            "SERVICE",
            "Write the workflow that publishes from github or gitlab, and print the badge. A canopy.yml that exists is kept.",
            List.of(Workflow.Service.values()));

    @Override
    public String summary() {
        return "Write a canopy.yml or a CI's workflow for this project.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "It finds the build tools and components, suggests gates from today's figures, and takes over",
                "the exclusions and thresholds of nyc, c8, Codecov and coverage.py.",
                "",
                "  canopy init",
                "  canopy init --yes --thresholds conservative",
                "  canopy init --ci github",
                "  canopy init --skill");
    }

    @Override
    public List<Key<?>> flags() {
        return List.of(THRESHOLDS, YES, FORCE, CI, SKILL, SKILL_FILE, Converter.CONVERT);
    }

    @Override
    public boolean readsConfiguration() {
        return false;
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Path file = settings.find(InputKeys.CONFIG)
                .or(() -> ConfigFile.in(settings.root()))
                .orElse(settings.root().resolve(ConfigFile.NAME));
        if (installsSkill(settings)) {
            Path skill = settings.find(SKILL_FILE).orElse(settings.root().resolve(Skill.USUAL_PLACE));
            terminal.print(Skill.install(skill, settings.shown(skill), settings.get(FORCE)) + "\n");
        }
        if (settings.hasFlag(CI)) {
            writeWorkflow(settings, terminal);
        }
        terminal.out().flush();
        if (!writesOtherFiles(settings) || (!Files.exists(file) && (settings.get(YES) || terminal.isInteractive()))) {
            configure(file, settings, terminal);
        }
        return DONE;
    }

    private static boolean installsSkill(Settings settings) {
        return settings.get(SKILL) || settings.hasFlag(SKILL_FILE);
    }

    private static boolean writesOtherFiles(Settings settings) {
        return installsSkill(settings) || settings.hasFlag(CI);
    }

    private static void writeWorkflow(Settings settings, Terminal terminal) throws IOException {
        Workflow workflow = Workflow.of(settings.get(CI), settings.root());
        String shown = settings.shown(workflow.file());
        workflow.write(shown, settings.get(FORCE));
        terminal.print("Wrote " + Escape.terminal(shown) + ". Still to do:\n");
        for (String step : workflow.remainingSteps()) {
            terminal.print("- " + step + "\n");
        }
        terminal.print("\nThe badge for your README:\n" + workflow.badge() + "\n");
    }

    private static void configure(Path file, Settings settings, Terminal terminal) throws IOException {
        boolean asking = !settings.get(YES);
        if (asking && !terminal.isInteractive()) {
            throw new Refusal(
                    ErrorCode.USAGE, "init asks before it writes, and there is no terminal to ask on", "Pass --yes.");
        }
        boolean replacing = Files.exists(file) && !settings.get(FORCE);
        if (replacing && !asking) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE, settings.shown(file) + " already exists", "Pass --force to replace it.");
        }
        Assessment searching = new Assessment(
                settings.with(InputKeys.REPORTS).options(), terminal.environment(), Listener.SILENT, Instant.MIN);
        Proposal proposal = Proposal.of(terminal.assess(settings), searching, Objects.requireNonNull(file.getParent()));
        BufferedReader answers =
                new BufferedReader(new InputStreamReader(terminal.environment().standardInput(), UTF_8));
        ThresholdPreset preset = settings.get(THRESHOLDS);
        if (asking && !settings.hasFlag(THRESHOLDS) && !proposal.totals().isEmpty()) {
            String answer = ask("Thresholds: current, conservative or aggressive? [current]", answers, terminal)
                    .orElse("");
            preset = answer.isEmpty()
                    ? preset
                    : settings.with(THRESHOLDS, answer).get(THRESHOLDS);
        }
        String yaml = proposal.yaml(ConfigFile.VERSION, preset);
        if (asking && !confirms(yaml, settings.shown(file), replacing, answers, terminal)) {
            terminal.note(writesOtherFiles(settings) ? "No configuration was written." : "Nothing was written.");
            return;
        }
        AtomicFile.write(file, yaml);
        proposal.notTakenOver().forEach(setting -> terminal.note("Not taken over from " + setting));
        String site = FileWalk.name(settings.get(SiteKeys.OUT));
        if (SiteIgnore.add(settings.root(), site)) {
            terminal.print(
                    "Added " + site + " to " + settings.shown(settings.root().resolve(".gitignore")) + ".\n");
        }
        terminal.print("Wrote " + settings.shown(file) + ". Next: `canopy report --open`, and `canopy check` in CI.\n");
    }

    private static boolean confirms(
            String yaml, String name, boolean replacing, BufferedReader answers, Terminal terminal) throws IOException {
        terminal.err().print("\n" + yaml + "\n");
        return ask(replacing ? "Replace " + name + "? [y/N]" : "Write " + name + "? [Y/n]", answers, terminal)
                .map(answer -> answer.isEmpty() ? !replacing : answer.matches("(?i)y(es)?"))
                .orElse(false);
    }

    /** Empty if the input has ended. */
    private static Optional<String> ask(String question, BufferedReader answers, Terminal terminal) throws IOException {
        terminal.err().print(question + " ");
        terminal.err().flush();
        return Optional.ofNullable(answers.readLine()).map(String::strip);
    }
}
