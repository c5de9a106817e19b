package dev.canopy.internal.syntax.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.SourceAnalysis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouplingFinderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
        A.java => class A { A(MailService m, String s) { t = Instant.now(); c = new PayClient(); l = new ArrayList<>(); } } => [CLOCK] [PayClient] [MailService]
        A.java => class A { void a(MailService m) { Instant.now(clock); log("System.getenv"); } } => [] [] []
        A.cs => class A(IMailService m, OrderRepository r) { string B() { return File.ReadAllText(p); } } => [FILES] [] [OrderRepository]
        a.kt => class A(private val r: OrderRepository) { val h = System.getenv("H") } => [ENVIRONMENT] [] [OrderRepository]
        a.ts => class A { constructor(private r: OrderRepository) { this.fetch(1) } } => [] [] [OrderRepository]
        a.py => class A(BaseService):¶  def __init__(self, r: OrderStore):¶    self.m = Mailer(sqlite3.connect(p)) => [DATABASE] [Mailer] [OrderStore]
        a.go => func NewA(s *OrderStore) *A { http.Get(u); return pay.NewClient() } => [NETWORK] [Client] [OrderStore]
        a.rb => PayClient.new(ENV['KEY'], ENVELOPE) => [ENVIRONMENT] [PayClient] []
        """)
    void findsTheOutsideWorldAndConcreteCollaborators(String name, String source, String expected) {
        CouplingSigns signs = SourceAnalysis.ofFile(name, SourceText.of(source.replace('¶', '\n')))
                .coupling();

        assertThat(signs.dependencies() + " " + signs.built() + " " + signs.taken())
                .isEqualTo(expected);
    }
}
