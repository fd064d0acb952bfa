import java.math.BigDecimal;
import java.util.Locale;

/** Prints each figure beside its target, as a row of a Markdown table. */
final class Scorecard {
    private boolean allMet = true;

    Scorecard() {
        System.out.println("| Work | Time | Against | Time | Ratio | Target | |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    }

    void ratio(String work, double seconds, String against, double baseSeconds, double target) {
        double ratio = seconds / baseSeconds;
        String limit = BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
        row(
                "| %s | %.2f s | %s | %.2f s | %.2f | %s |",
                ratio <= target, work, seconds, against, baseSeconds, ratio, limit);
    }

    void latency(String work, double milliseconds, double first, int target) {
        row(
                "| %s | %.0f ms | The first time | %.0f ms | | %d ms |",
                milliseconds <= target, work, milliseconds, first, target);
    }

    void failed(String work, Command.Failed cause) {
        System.err.println(cause.getMessage());
        row("| %s | failed | | | | |", false, work);
    }

    boolean allMet() {
        return allMet;
    }

    private void row(String format, boolean met, Object... cells) {
        allMet &= met;
        System.out.println(String.format(Locale.ROOT, format, cells) + (met ? " met |" : " missed |"));
    }
}
