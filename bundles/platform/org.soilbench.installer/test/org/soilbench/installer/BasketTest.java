package org.soilbench.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.junit.jupiter.api.Test;
import org.soilbench.engine.text.Text;

class BasketTest {
    private static final Feature CRS = feature("crs", "1.9.0");
    private static final Feature LATER_CRS = feature("crs", "1.10.0", "consolidation");
    private static final Feature SETTLEMENT = feature("settlement", "1.0.0", "consolidation");
    private static final Feature NAMESAKE = feature("consolidation", "1.0.0");

    @Test
    void aNewerVersionIsAnUpdateAndAnOlderOneIsNot() {
        assertThat(new Basket(shelf(LATER_CRS), shelf(CRS), Set.of()).adding()).containsExactly(LATER_CRS);

        var older = new Basket(shelf(CRS), shelf(LATER_CRS), Set.of());
        assertThat(older.adding()).isEmpty();
        assertThat(older.release(CRS)).isEqualTo("1.10.0");
    }

    @Test
    void ticksBecomeOneChange() {
        var basket = new Basket(shelf(LATER_CRS, SETTLEMENT), shelf(CRS, NAMESAKE), Set.of());
        basket.tick(SETTLEMENT, true);
        basket.tick(LATER_CRS, false);

        assertThat(basket.adding()).containsExactly(SETTLEMENT);
        assertThat(basket.removing()).containsExactly(CRS);
        assertThat(basket.groups())
                .extracting(Basket.Group::features)
                .containsExactly(List.of(LATER_CRS, SETTLEMENT), List.of(NAMESAKE));
    }

    @Test
    void whatIsReadOnlyStays() {
        var basket = new Basket(shelf(LATER_CRS), shelf(CRS), Set.of(CRS.id()));
        basket.tick(CRS, false);

        assertThat(basket.isTicked(CRS)).isTrue();
        assertThat(basket.adding()).isEmpty();
        assertThat(basket.removing()).isEmpty();
    }

    @Test
    void aModuleComesBeforeTheSuiteOfItsName() {
        Shelf shelf = shelf(LATER_CRS, SETTLEMENT, NAMESAKE);

        assertThat(shelf.find("consolidation")).containsExactly(NAMESAKE);
        assertThat(shelf.find("suite:consolidation")).containsExactly(LATER_CRS, SETTLEMENT);
        assertThat(shelf(LATER_CRS).find("consolidation")).containsExactly(LATER_CRS);
    }

    private static Feature feature(String type, String version, String... suites) {
        return new Feature("com.example." + type, List.of(type), "lab", Text.of(type), version, Set.of(suites));
    }

    private static Shelf shelf(Feature... features) {
        Map<Feature, IInstallableUnit> units = new HashMap<>();
        List.of(features).forEach(feature -> units.put(feature, null));
        return new Shelf(units, Map.of("consolidation", Text.of("Consolidation")));
    }
}
