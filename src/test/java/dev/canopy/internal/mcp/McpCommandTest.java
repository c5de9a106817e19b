package dev.canopy.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Program;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

class McpCommandTest {
    private static final String SUMMARY = """
            {"jsonrpc":"2.0","id":"last","method":"tools/call","params":{"name":"summary"}}""";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeAProject() {
        cli = new Cli(folder);
        cli.write("cart.py", "a = 1\nb = 'gr\u00fc\u00dfe'\n");
        cli.write("lcov.info", Cli.lcov("cart.py", 1, 0));
    }

    @Test
    void theOfficialClientUsesTheRealProcess() {
        List<String> command = Program.command();
        ServerParameters server = ServerParameters.builder(command.getFirst())
                .args(Stream.concat(command.stream().skip(1), Stream.of("mcp", "--root", folder.toString()))
                        .toList())
                .build();
        try (McpSyncClient client = McpClient.sync(
                        new StdioClientTransport(server, new JacksonMcpJsonMapper(new JsonMapper())))
                .initializationTimeout(Duration.ofMinutes(2))
                .requestTimeout(Duration.ofMinutes(2))
                .build()) {
            assertThat(client.initialize().serverInfo().name()).isEqualTo("canopy");
            assertThat(client.listTools().tools())
                    .extracting(McpSchema.Tool::name)
                    .containsExactly(
                            "summary",
                            "list_files",
                            "file_coverage",
                            "uncovered_lines",
                            "priorities",
                            "estimate_impact",
                            "estimate_edited_file",
                            "patch_coverage",
                            "check",
                            "record_snapshot");
            assertThat(client.listPrompts().prompts())
                    .extracting(McpSchema.Prompt::name)
                    .containsExactlyInAnyOrder("improve_coverage", "analyse_gaps", "review_change");
            assertThat(client.listResources().resources())
                    .hasSize(5)
                    .allSatisfy(resource ->
                            assertThat(client.readResource(resource).contents()).hasSize(1));

            McpSchema.CallToolResult result = client.callTool(McpSchema.CallToolRequest.builder("uncovered_lines")
                    .arguments(Map.of("path", "cart.py"))
                    .build());
            assertThat(((McpSchema.TextContent) result.content().getFirst()).text())
                    .contains("2      0 ! | b = 'gr\u00fc\u00dfe'");
        }
    }

    @Test
    void theProcessAnswersEverythingBeforeItEndsAndPrintsNothingElse() {
        Path requests = cli.write("requests", Agent.HANDSHAKE + SUMMARY);
        List<String> command =
                Stream.concat(Program.command().stream(), Stream.of("mcp")).toList();

        Cli.Result result = Program.finish(Program.in(folder, command).redirectInput(requests.toFile()));

        assertThat(result.succeeded().err().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("{\"jsonrpc\":\"2.0\""));
        assertThat(result.err()).contains("50.0% of lines");
    }

    @Test
    void aLineThatIsNotJsonRpcDoesNotEndTheSession() {
        Cli.Result result =
                cli.reading(Agent.HANDSHAKE + "hello\n\n{}\r\n" + SUMMARY).run("mcp");

        assertThat(result.succeeded().out().lines().skip(1))
                .satisfiesExactly(
                        line -> assertThat(line).contains("-32700"),
                        line -> assertThat(line).contains("-32700"),
                        line -> assertThat(line).contains("\"last\"", "50.0% of lines"));
    }

    @Test
    void startsWithABrokenConfigurationAndTellsTheAgent() {
        cli.write("canopy.yml", "gatez: []\n");

        assertThat(cli.reading(Agent.HANDSHAKE + SUMMARY).run("mcp").succeeded().out())
                .contains("gatez", "\"isError\":true");
    }

    @Test
    void standardInputCannotBeAReport() {
        Cli.Result result = cli.run("mcp", "-");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("carries the protocol");
    }

    @Test
    void otherCommandsDoNotLoadTheSdk() {
        for (String other : List.of("--help", "summary")) {
            List<String> command = Stream.concat(Program.command("-verbose:class").stream(), Stream.of(other))
                    .toList();

            assertThat(Program.finish(Program.in(folder, command)).err())
                    .contains("dev.canopy.internal.cli.Main")
                    .doesNotContain(" io.modelcontextprotocol.", " reactor.");
        }
    }
}
