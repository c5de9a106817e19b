package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Cli.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small .NET project with its report, and the usual arguments for it. */
abstract class ShopFixture {
    /** Six of nine lines, one of two branches; of three methods two ran, one of them whole. */
    static final String SHOP = """
            <coverage line-rate="0"><sources><source>C:\\agent\\work\\</source></sources><packages>
            <package name="Shop"><classes>
              <class name="Shop.Cart" filename="src\\Cart.cs"><methods>
                <method name="Add" signature="()" complexity="20"><lines>
                  <line number="1" hits="1"/><line number="2" hits="0"/></lines></method>
                <method name="Clear" signature="()" complexity="1"><lines><line number="3" hits="1"/></lines></method>
                </methods><lines><line number="1" hits="1" branch="true" condition-coverage="50% (1/2)"/>
                <line number="2" hits="0"/><line number="3" hits="1"/></lines></class>
              <class name="Shop.Line" filename="src\\Cart.cs"><methods>
                <method name="Sum" signature="()" complexity="2"><lines><line number="5" hits="0"/></lines></method>
                </methods><lines><line number="5" hits="0"/><line number="6" hits="0"/></lines></class>
            </classes></package>
            <package name="Shop.Tests"><classes><class name="Shop.Tests.CartTest" filename="test\\CartTest.cs"><lines>
              <line number="1" hits="1"/><line number="2" hits="1"/><line number="3" hits="1"/><line number="4" hits="1"/>
            </lines></class></classes></package>
            </packages></coverage>
            """;

    static final String JACOCO = """
            <report name="app"><package name="com/acme"><class name="com/acme/A" sourcefilename="A.java"/>
            <class name="com/acme/B" sourcefilename="B.java"/>
            <sourcefile name="A.java"><line nr="1" mi="0" ci="1"/></sourcefile>
            <sourcefile name="B.java"><line nr="1" mi="1" ci="0"/></sourcefile></package>
            <package name="org/other"><class name="org/other/C" sourcefilename="C.java"/>
            <sourcefile name="C.java"><line nr="1" mi="1" ci="0"/><line nr="2" mi="1" ci="0"/></sourcefile>
            </package></report>
            """;

    Cli cli;

    @BeforeEach
    void writeProject(@TempDir Path folder) {
        cli = new Cli(folder).with("SOURCE_DATE_EPOCH", "1800000000");
        cli.write("a.xml", SHOP);
        cli.write("src/Cart.cs", "// cart\n".repeat(10));
        cli.write("test/CartTest.cs", "// test\n".repeat(4));
    }

    /** The first of a repeated key counts, so the given arguments override the usual ones. */
    Result run(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        for (String usual : List.of("-reports:a.xml", "-targetdir:out", "-reporttypes:TextSummary")) {
            if (all.stream().noneMatch(given -> given.startsWith(usual.substring(0, usual.indexOf(':'))))) {
                all.add(usual);
            }
        }
        return cli.run(all.toArray(String[]::new));
    }

    String summary(String... arguments) {
        run(arguments).succeeded();
        return cli.read("out/Summary.txt");
    }

    Path at(String path) {
        return cli.folder().resolve(path);
    }
}
