package dev.canopy.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.language.Language;
import dev.canopy.internal.syntax.lex.Lexer;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.Tokens;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexerTest {
    private static List<String> tokens(String file, String text, TokenKind kind) {
        Tokens tokens = Lexer.lex(Language.of(file).orElseThrow().lexicon(), SourceText.of(text));
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.kind(i) == kind)
                .mapToObj(i -> text.substring(tokens.start(i), tokens.end(i)))
                .toList();
    }

    @Test
    void aLanguageIsKnownByItsFileNameInAnyCase() {
        assertThat(Language.of("src\\Shop.v2\\CART.CS").map(Language::name)).contains("C#");
        assertThat(Language.of("lib/Rakefile").map(Language::name)).contains("Ruby");
        assertThat(Language.of("notes.txt")).isEmpty();
        assertThat(Language.of("a.java/go")).isEmpty();
    }

    @Test
    void aKeywordAfterADotIsAName() {
        assertThat(tokens("a.js", "if (a) b.catch(c)", TokenKind.KEYWORD)).containsExactly("if");
    }

    @Test
    void aTemplateHoldsCode() {
        assertThat(tokens("a.ts", "`a${ {b: `c${d}`} }e` + 1", TokenKind.STRING))
                .containsExactly("`a", "`c", "`", "e`");
    }

    @Test
    void aSlashStartsARegexOnlyWhereAValueIsDue() {
        assertThat(tokens("a.js", "x = a / b / c; y = /[/]\"/g", TokenKind.STRING))
                .containsExactly("/[/]\"/g");
    }

    @Test
    void jsxTextStartsNoStringOrComment() {
        String text = "<a b='c'>don't // {d /* e */}</a> // f";
        assertThat(tokens("a.jsx", text, TokenKind.COMMENT)).containsExactly("/* e */", "// f");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
        a.cpp => R"x()" // no)x" 1'000 // yes
        a.c => #define URL "http://no" // yes
        a.cs => @"\\"" // no" $"{a:#'} // no" // yes
        a.rs => r#"" // no"# &'a '"' /* /* */ // no */ // yes
        a.swift => #"" // no"# "\\(f("// no"))" // yes
        a.kt => "${f("// no")}" // yes
        a.go => `\\` + "// no" // yes
        a.py => f"{a:#x} {{ # no" rb'\\' # no' # yes
        a.rb => %w(a (b) # no) + ?# + $' + "#{"# no"}" # yes
        a.php => # no <?php "{$a["# no"]}" # yes
        a.sh => echo $# "$(a "# no")" # yes
        a.vb => "a"" ' no" ' yes
        a.lua => [[ -- no ]] -- yes
        a.vue => <p>// no</p><script>a // yes
        """)
    void commentMarksInsideLiteralsAreText(String file, String text) {
        assertThat(tokens(file, text, TokenKind.COMMENT)).last().asString().matches("\\S+ yes");
    }

    @Test
    void aHeredocStartsOnTheNextLine() {
        String text = "f(<<~A, <<B) # yes\n  # no\n  A\n# no\nB\n# too";
        assertThat(tokens("a.rb", text, TokenKind.COMMENT)).containsExactly("# yes", "# too");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java", "kt", "cs", "js", "ts", "tsx", "vue", "py", "go", "rs", "c", "cpp", "php", "rb", "swift",
                "scala", "groovy", "dart", "fs", "vb", "ex", "erl", "lua", "sh", "ps1", "m", "pl", "r", "jl", "hs",
                "sol", "zig"
            })
    void anyTextGivesOrderedTokensWithinIt(String extension) {
        Language language = Language.of("a." + extension).orElseThrow();
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String text = Noise.text(random);
            Tokens tokens = Lexer.lex(language.lexicon(), SourceText.of(text));
            int end = 0;
            for (int i = 0; i < tokens.size(); i++) {
                assertThat(tokens.start(i)).as(text).isBetween(end, tokens.end(i) - 1);
                end = tokens.end(i);
            }
            assertThat(end).as(text).isLessThanOrEqualTo(text.length());
        }
    }
}
