package dev.canopy.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.model.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        total; total
        frame.c:crc8; crc8
        _ZN4shop4Cart3addERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEEi; shop::Cart::add(std::string const&, int)
        _ZNK4shop5RangeIiE8overlapsERKS1_; shop::Range<int>::overlaps(shop::Range<int> const&) const
        _ZN4shop4CartD2Ev; shop::Cart::~Cart()
        __ZN4shop4CartC1EOS0_; shop::Cart::Cart(shop::Cart&&)
        _ZN4shoplsERSoRKNS_4CartE; shop::operator<<(std::ostream&, shop::Cart const&)
        _ZNK4shop4CartcvbEv; shop::Cart::operator bool() const
        _ZZ4mainENKUliE0_clEi; main::{lambda(int)#2}::operator()(int) const
        _ZN12_GLOBAL__N_14nameB5cxx11Ev; (anonymous namespace)::name()
        cart.cpp:_ZL4eachPFviEPA3_cM4Carti; each(void(int)*, char[3]*, int Cart::*)
        _Z3logIJidEEvDpOT_; log<int, double>(int&&, double&&)
        _Z3padILi8ELb1EEvv; pad<8, true>()
        _Z3sumIiEDTplfp_fp_ET_; sum<int>(...)
        _Z; _Z
        _ZN4shop4cart5total28_$u7b$$u7b$closure$u7d$$u7d$17h0123456789abcdefE; shop::cart::total::{{closure}}
        _ZN40_$LT$shop..Cart$u20$as$u20$shop..Sum$GT$3sum17h0123456789abcdefE; <shop::Cart as shop::Sum>::sum
        _RNvNtCs1a_4shop4cart5total; shop::cart::total
        _RNCNvCs1a_4shop5totals_0B3_; shop::total::{closure#1}
        _RNvMCs1a_4shopNtB2_4Cart3add; shop::Cart::add
        _RNvXCs1a_4shopNtB2_4CartNtB2_3Sum3sum; <shop::Cart as shop::Sum>::sum
        _RINvC4shop3maxRShTlbEQeKj8_FlEuDNtB2_3SumEL_E; shop::max<&[u8], (i32, bool), &mut str, 8, fn(i32), dyn shop::Sum>
        _RB_; _RB_
        System.Void Shop.Cart::Add(System.Collections.Generic.List`1<System.Int32>,T); Cart.Add(List<int>, T)
        """)
    void symbols(String symbol, String name) {
        assertThat(Symbols.readable(symbol)).isEqualTo(name);
    }

    @Test
    void aHostileSymbolStaysAsItIs() {
        for (String symbol : List.of("_ZN1fI" + "P".repeat(50_000), "_R" + "I".repeat(50_000))) {
            assertThat(Symbols.readable(symbol)).isEqualTo(symbol);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Shop.Cart`1/<Save>d__3; MoveNext(); Cart.Save
        Shop.Cart.<Items>d__3<T>; Dispose(); Cart.Items (Dispose)
        Shop.Cart/<>c__DisplayClass4_0; <Add>b__0(System.Int32); lambda in Cart.Add
        Shop.Cart; <Add>g__Check|1_0(System.String); Cart.Add.Check(string)
        Shop.Cart/<>c/<<Add>g__Check|0>d; MoveNext(); Cart.Add.Check
        Shop.Cart/<>c/<<Add>b__1_0>d; MoveNext(); lambda in Cart.Add
        Program/<<Main>$>d__0; MoveNext(); Program.Main
        Shop.Cart; .cctor(); Cart (static constructor)
        Shop.Cart; get_Total(); Cart.Total (get)
        Shop.Cart/VB$StateMachine_3_Save_All; MoveNext(); Cart.Save_All
        Shop.Cart/_Closure$__; _Lambda$__2-0(); lambda in Cart
        <StartupCode$Shop>.$Cart/total@14; Invoke(System.Int32); lambda in total
        """)
    void dotNet(String type, String method, String name) {
        assertThat(DotNetNames.readable(type, method)).isEqualTo(name);
    }

    @Test
    void compilerMadeTypesAreFiledUnderTheirOwner() {
        assertThat(Stream.of("A.B.Cart/<Save>d__3", "A.B.Cart.<>c", "A.B.Cart+Line")
                        .map(type -> DotNetNames.unit("Shop", type)))
                .containsOnly(new Unit("Shop", "A.B", "A.B.Cart"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        shop/Cart|add|([[ILjava/util/Map$Entry;)V|Cart.add(int[][], Map.Entry)
        shop/Cart$1|<init>|()V|Cart$1()
        shop/Cart|<clinit>|()V|Cart (static initializer)
        shop/Cart|lambda$total$0|(I)Z|lambda in Cart.total
        shop/Cart|lambda$new$1|()V|lambda in Cart
        shop/CartKt|total$lambda$0|(I)Z|lambda in CartKt.total
        shop/Cart$total$1|invokeSuspend|(Ljava/lang/Object;)Ljava/lang/Object;|lambda in Cart.total
        shop/Cart$|$anonfun$total$1|(I)Z|lambda in Cart.total
        scripts/Invoke-Cart|Get-Total|()|Get-Total
        """)
    void jvm(String type, String method, String descriptor, String name) {
        assertThat(JvmNames.readable(type, method, descriptor)).isEqualTo(name);
    }
}
