package org.soilbench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;

@DisabledOnOs(OS.WINDOWS)
class LocaleTest {
    /** Turkish has a decimal comma, and an I whose lower case is not i. */
    @Test
    void everyLabExampleGivesTheSameTextInAnotherLocaleAndTimeZone(@TempDir Path folder) throws Exception {
        for (Plugin plugin : Checkout.engine().catalog().ofKind("lab")) {
            if (!plugin.type().equals("cbr")) { // not installed by default
                Files.writeString(
                        folder.resolve(plugin.type() + ".csv"),
                        plugin.read(plugin.file("cases/example.csv").orElseThrow()));
            }
        }
        List<String> abroad =
                List.of("env", "TZ=Pacific/Kiritimati", "JDK_JAVA_OPTIONS=-Duser.language=tr -Duser.country=TR");
        Product.Result result = Product.runUnder(abroad, folder, "calc", folder.toString());

        assertThat(result.status()).isZero();
        assertThat(result.out()).isEqualTo(Bench.run("calc", folder.toString()).out());
    }
}
