package dev.canopy.internal.site.badge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BadgeTest {
    private static final Templates TEMPLATES = new Templates(Theme.BUILT_IN);

    @ParameterizedTest
    @EnumSource
    void everyStyleIsValidXmlInWhichTheLabelStaysText(BadgeStyle style) throws Exception {
        Badge badge =
                new Badge("</text><script>\"&\u0001", new Counter(2, 3), List.of(new Counter(1, 3), new Counter(2, 3)));
        String svg = badge.svg(new BadgeOptions(style, null, ColourSteps.DEFAULT), TEMPLATES);

        var xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));

        assertThat(xml.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("</text><script>\"&: 66.7%");
        assertThat(xml.getElementsByTagName("script").getLength()).isZero();
        assertThat(xml.getElementsByTagName("polyline").getLength()).isOne();
    }

    @Test
    void theWidthFollowsTheLetters() {
        Document svg = Jsoup.parse(new Badge("coverage", new Counter(1, 1)).svg(BadgeOptions.DEFAULT, TEMPLATES));

        assertThat(svg.select("text").eachAttr("textLength")).containsExactly("50", "44");
        assertThat(TextWidth.of("iiii", 11)).isLessThan(TextWidth.of("WW", 11));
        assertThat(TextWidth.of("e\u0301é", 11)).isEqualTo(TextWidth.of("ee", 11));
        assertThat(TextWidth.of("覆盖率", 11)).isEqualTo(33);
    }

    @ParameterizedTest
    @CsvSource({"95000,brightgreen", "94999,green", "80000,yellowgreen", "70000,yellow", "60000,orange", "59999,red"})
    void coloursChangeAtTheExactStep(long covered, String colour) {
        assertThat(new Badge("x", new Counter(covered, 100_000)).endpoint(BadgeOptions.DEFAULT))
                .contains("\"color\": \"" + colour + "\"", "\"schemaVersion\": 1");
    }

    @Test
    void stepsMayNameTheirColours() {
        ColourSteps steps = ColourSteps.parse(List.of("50=#fd0", "90=blue"));

        assertThat(steps.of(new Counter(9, 10)).name()).isEqualTo("blue");
        assertThat(steps.of(new Counter(5, 10)).hex()).isEqualTo("#ffdd00");
        assertThat(steps.of(new Counter(5, 10)).isLight()).isTrue();
        assertThat(steps.of(Counter.EMPTY)).isEqualTo(Colour.GREY);
    }

    @Test
    void mistakesNameTheChoices() {
        assertThatThrownBy(() -> ColourSteps.parse(List.of("101"))).hasMessageContaining("90=green");
        assertThatThrownBy(() -> ColourSteps.parse(List.of("9=mauve"))).hasMessageContaining("brightgreen");
    }
}
