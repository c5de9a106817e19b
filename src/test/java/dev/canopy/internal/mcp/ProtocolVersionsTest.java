package dev.canopy.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Every request gets an answer, in whichever version of the protocol it comes. */
class ProtocolVersionsTest {
    private static final String META =
            "'_meta':{'io.modelcontextprotocol/protocolVersion':'2026-07-28','io.modelcontextprotocol/clientCapabilities':{}}";

    private Cli cli;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write("lcov.info", Cli.lcov("src/ShoppingCart.js", 1, 0) + Cli.lcov("src/tax.js", 0));
    }

    /** Sends one request and no handshake. */
    private JsonNode ask(String method, String parameters) {
        String request = "{'jsonrpc':'2.0','id':7,'method':'" + method + "','params':{" + parameters + "}}\n";
        JsonNode answer = cli.reading(request.replace('\'', '"')).run("mcp").json();
        assertThat(answer.path("id").asInt()).isEqualTo(7);
        return answer;
    }

    @Test
    void theNewestVersionNeedsNoHandshake() {
        assertThat(ask("server/discover", META).at("/result/supportedVersions").toString())
                .contains("2026-07-28");
        assertThat(ask("tools/call", "'name':'summary'," + META)
                        .at("/result/content/0/text")
                        .asString())
                .contains("33.3%");
        assertThat(ask("resources/read", "'uri':'canopy://thresholds'," + META)
                        .at("/result/contents/0/text")
                        .asString())
                .contains("Suggested minimums");
        assertThat(ask("prompts/get", "'name':'analyse_gaps'," + META)
                        .at("/result/messages/0/content/text")
                        .asString())
                .contains("coverage gaps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tools", "resources", "prompts"})
    void everyVersionOffersTheSame(String kind) {
        JsonNode older = ask(kind + "/list", "").at("/result/" + kind);

        assertThat(older).isNotEmpty();
        assertThat(ask(kind + "/list", META).at("/result/" + kind)).containsExactlyInAnyOrderElementsOf(older);
    }

    @Test
    void whatCannotBeServedGetsAnError() {
        assertThat(ask("tools/list", META.replace("2026-07-28", "2099-01-01"))
                        .at("/error/data")
                        .toString())
                .contains("2026-07-28");
        assertThat(ask("no/such", META).at("/error/code").asInt()).isEqualTo(-32601);
        assertThat(ask("tools/call", "'name':'none'," + META).has("error")).isTrue();
        assertThat(ask("subscriptions/listen", "'notifications':{}," + META).has("error"))
                .isTrue();
        assertThat(ask("tools/call", "'name':'list_files','arguments':{'limit':'x'}," + META)
                        .at("/result/isError")
                        .asBoolean())
                .isTrue();
        cli.write("canopy.yml", "nonsense: 1");
        assertThat(ask("resources/read", "'uri':'canopy://debt'," + META)
                        .at("/error/message")
                        .asString())
                .contains("nonsense");
    }

    @Test
    void aHandshakeGetsTheNewestVersionThatHasOne() {
        String hello = "'protocolVersion':'2025-11-25','capabilities':{},'clientInfo':{'name':'test','version':'1'}";

        assertThat(ask("initialize", hello).at("/result/protocolVersion").asString())
                .isEqualTo("2025-11-25");
        assertThat(ask("ping", "").has("result")).isTrue();
    }

    @Test
    void aPatternMatchesAPartOfAPath() {
        String files = ask("tools/call", "'name':'list_files','arguments':{'pattern':'cart'}")
                .at("/result/content/0/text")
                .asString();

        assertThat(files).contains("ShoppingCart.js").doesNotContain("tax.js");
    }
}
