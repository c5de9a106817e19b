package dev.canopy.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    private static List<SourceFunction> functions(String file, String source) {
        return SourceAnalysis.ofFile(file, SourceText.of(source.replace('¶', '\n')))
                .functions();
    }

    private static String names(String file, String source) {
        return String.join(
                ", ", functions(file, source).stream().map(SourceFunction::name).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " → ", quoteCharacter = '§', textBlock = """
        const canSave = computed(() => a && b) → canSave
        const save = useCallback(async (a) => { go(a) }, [go]) → save
        const save: Saver<A> = React.useCallback<Saver<A>>(function () {}, []) → save
        export const Row = memo(forwardRef<A, B>((props, ref) => null)) → Row
        const useCart = defineStore('cart', () => { const sum = computed(() => 1) }) → useCart, useCart.sum
        const useCart = defineStore(id, () => {}) → useCart
        const useBears = create<Bears>()((set) => ({})) → useBears
        const total = createSelector((s) => s.rows, (rows) => rows.length) → createSelector callback, total
        class Form { private save = _.debounce(() => {}, 9)¶ size = count(1) } → Form.save, Form.size
        const actions = { save: debounce(() => {}), load: throttle(function () {}) } → save, load
        this.save = debounce(() => {}) → save
        """)
    void aWrappedFunctionTakesTheNameOfItsVariable(String source, String expected) {
        assertThat(names("a.ts", source)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const names = rows.map((row) => row.name)",
                "const names = map(rows, (row) => row.name)",
                "const oldest = pickOne(rows, (row) => row.age)",
                "const names = load().filter((row) => row.name)",
                "const done = new Promise((resolve) => resolve())",
                "const timer = setTimeout(() => go(), 9)",
                "const stop = watchEffect(() => go())",
                "const state = runWithContext(() => go())",
                "const body = await x.then((r) => r.body)",
                "const body = await retry(() => load())",
                "const size = compute(() => rows).length",
                "const all = wrap(rows.map((row) => row))",
                "const [a, setA] = useState(() => 1)",
                "const f = a ? debounce(() => 1) : null",
                "run(a => debounce(() => a))",
                "run(a => b => a + b)"
            })
    void aCallbackThatOnlyYieldsDataStaysAnonymous(String source) {
        assertThat(functions("a.ts", source)).isNotEmpty().allMatch(SourceFunction::anonymous);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " → ", quoteCharacter = '§', textBlock = """
        A.java → class A { static final Order<B> BY_AGE = new Order<>() { int rank() {} }.safe(); } → A.BY_AGE.rank
        A.java → class A { void f() { var task = new Job() { void run() {} }; go(new Job() { void run() {} }); } } → A.f, A.f.task.run, A.f.Job.run
        a.kt → class A { val byAge = object : Order { fun rank() {} } } → A.byAge.rank
        a.kt → class A { private val byAge: Order<B, C>? = object : Order<B, C> { fun rank() {} } } → A.byAge.rank
        a.kt → fun f() = object : Order { fun rank() {} } → f, f.Order.rank
        a.php → <?php $order = new class($a) implements Order { function rank() {} }; → $order::rank
        a.js → const Cart = class extends Base { total() {} } → Cart.total
        a.js → const kinds = { cart: class { total() {} } } → cart.total
        a.js → class Shop { static Cart = class { total() {} } } → Shop.Cart.total
        """)
    void anAnonymousClassTakesTheNameOfItsVariable(String file, String source, String expected) {
        assertThat(names(file, source)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " → ", quoteCharacter = '§', textBlock = """
        impl Coin { fn f() {} } impl fmt::Debug for Coin { fn f() {} } → Coin::f, <Coin as Debug>::f
        impl<'a, T> From<&'a T> for Coin<'a, T> where T: for<'b> Go<'b> { fn f() {} } → <Coin as From>::f
        impl From<A> for Coin { fn f() {} } impl From<B> for Coin { fn f() {} } → <Coin as From<A>>::f, <Coin as From<B>>::f
        impl Go for Coin<A> { fn f() {} } impl Go for &Coin<B> { fn f() {} } → <Coin<A> as Go>::f, <&Coin<B> as Go>::f
        impl io::Write for Log { fn f() {} } impl fmt::Write for Log { fn f() {} } → <Log as io::Write>::f, <Log as fmt::Write>::f
        impl<'a> Go for &'a [u8] { fn f() {} } → <&'a[u8] as Go>::f
        mod bank { unsafe impl Go for crate::Coin { fn f() {} } } → bank::<Coin as Go>::f
        """)
    void aRustMethodIsNamedWithItsTrait(String source, String expected) {
        assertThat(names("a.rs", source)).isEqualTo(expected);
    }

    @Test
    void theMethodOfATraitBelongsToTheType() {
        assertThat(functions("a.rs", "impl Debug for Coin { fn fmt() {} }"))
                .map(function -> function.name() + " " + function.owner() + " " + function.simpleName())
                .containsExactly("<Coin as Debug>::fmt Coin fmt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a = true as const",
                "a = false satisfies B",
                "a = [1] as const",
                "a = b!",
                "a = b! as C[]",
                "a = b as C<D<E>>",
                "a = new Map<B, C>",
                "a = b<C>",
                "a = b++ as C",
                "a: B<C>",
                "a: B[]",
                "a!: B",
                "a?",
                "a = null as B | null",
                "a = b as unknown as () => void",
                "a = () => true as const"
            })
    void aFieldWithoutASemicolonEndsWithItsLine(String field) {
        assertThat(functions("a.ts", "class Cart {¶  " + field + "¶  total(m: B) {¶    return m ? 1 : 2¶  }¶}"))
                .filteredOn(function -> function.lastLine() > 2)
                .map(function -> function.name() + " " + function.firstLine() + " " + function.cyclomatic())
                .containsExactly("Cart.total 3 2");
    }
}
