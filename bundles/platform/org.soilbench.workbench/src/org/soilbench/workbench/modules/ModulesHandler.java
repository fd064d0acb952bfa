package org.soilbench.workbench.modules;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Home;
import org.soilbench.engine.text.Failure;
import org.soilbench.installer.Basket;
import org.soilbench.installer.Installer;
import org.soilbench.installer.Repository;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;

/** Opens the Modules dialog, and makes the change that was chosen in it. */
public final class ModulesHandler {
    static final Words WORDS = Words.of(ModulesHandler.class);

    private record Offer(Repository from, Basket basket) {}

    @Execute
    void execute(Tasks tasks, Engine engine) {
        open(Home.repository().toString(), tasks, engine);
    }

    private static void open(String repository, Tasks tasks, Engine engine) {
        tasks.queue(
                WORDS.get("modules.reading"),
                progress -> {
                    try (Installer installer = Installer.open()) {
                        Repository from = installer.repository(repository);
                        return new Offer(from, installer.basket(from));
                    }
                },
                offer -> Display.getCurrent().asyncExec(() -> ask(offer, tasks, engine)));
    }

    private static void ask(Offer offer, Tasks tasks, Engine engine) {
        String name = offer.from().name();
        boolean shipped = name.equals(Home.repository().toString());
        var dialog = new ModulesDialog(offer.basket(), shipped ? WORDS.get("from.shipped") : name, engine.catalog());
        if (dialog.ask()) {
            tasks.queue(WORDS.get("modules.changing"), progress -> change(offer), done -> {
                Display.getCurrent().disposeExec(ModulesHandler::sweep);
                Notices.inform(WORDS.get("modules.restart"));
            });
        } else {
            dialog.otherRepository().ifPresent(other -> open(other, tasks, engine));
        }
    }

    private static Offer change(Offer offer) throws Failure {
        try (Installer installer = Installer.open()) {
            installer.change(
                    offer.from(), offer.basket().adding(), offer.basket().removing());
            return offer;
        }
    }

    /** Only as the window closes, since a removed module is in use until then. */
    private static void sweep() {
        try (Installer installer = Installer.open()) {
            installer.sweep();
        } catch (Failure e) {
            // The files are no longer loaded, and the next change sweeps again.
        }
    }
}
