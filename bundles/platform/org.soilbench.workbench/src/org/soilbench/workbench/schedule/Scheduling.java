package org.soilbench.workbench.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.project.job.Schedule;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;

/** Changes the schedule in the background, after asking for what each change needs. */
record Scheduling(Session session, Project project) {
    private static final Words WORDS = Words.of(Scheduling.class);

    void ask(List<Sample> samples) {
        if (samples.isEmpty()) {
            Notices.inform(WORDS.get("add.noSample"));
            return;
        }
        List<Plugin> tests = modules(
                        WORDS.get("add.title"), WORDS.get("add.action"), WORDS.get("add.note", samples.size()))
                .several();
        add(samples, tests.stream().map(Plugin::type).toList());
    }

    void add(List<Sample> samples, List<String> types) {
        if (!types.isEmpty()) {
            change(progress -> {
                int added = 0;
                for (String type : types) {
                    added += new Schedule(project)
                            .add(samples, type, Optional.empty())
                            .size();
                }
                return WORDS.get("add.done", added);
            });
        }
    }

    void remove(List<SoilRecord> records) {
        if (records.size() == 1
                || Notices.confirm(WORDS.get("remove.question", records.size()), WORDS.get("remove.action"))) {
            change(progress -> WORDS.get(
                    "remove.done", new Schedule(project).remove(records).size()));
        }
    }

    void setDue(List<SoilRecord> records) {
        var dialog = new DueDialog(records.size(), records.getFirst().getDueOn());
        if (dialog.ask()) {
            change(progress -> {
                new Schedule(project).setDue(records, dialog.due());
                return WORDS.get("due.done", records.size());
            });
        }
    }

    /** Asks which names to map, and then for the module of each. Cancelling that stops at the name. */
    void mapNames() {
        Map<String, List<SoilRecord>> names = new Schedule(project).unmapped();
        List<String> chosen = names.size() == 1
                ? List.copyOf(names.keySet())
                : new Picker<>(
                                WORDS.get("map.title"),
                                WORDS.get("map.next"),
                                List.copyOf(names.keySet()),
                                name -> WORDS.get(
                                        "map.name",
                                        name,
                                        names.getOrDefault(name, List.of()).size()))
                        .withNote(WORDS.get("map.which"))
                        .several();
        for (String name : chosen) {
            if (!mapName(name)) {
                return;
            }
        }
    }

    /** The profile is read afresh, so that saving it undoes nothing that a colleague has changed. */
    boolean mapName(String name) {
        Optional<Plugin> answer = modules(WORDS.get("map.title"), WORDS.get("map.action"), WORDS.get("map.note", name))
                .one();
        answer.ifPresent(module -> session.tasks()
                .queue(
                        WORDS.get("schedule.task"),
                        progress -> {
                            project.useLab(LabProfile.find(null));
                            int mapped = new Schedule(project)
                                    .map(name, module.type())
                                    .size();
                            project.lab().save();
                            return WORDS.get("map.done", name, module.name(), mapped);
                        },
                        done -> {
                            session.reloadLab();
                            session.say(done);
                        }));
        return answer.isPresent();
    }

    private Picker<Plugin> modules(String title, String action, String note) {
        List<Plugin> modules = project.engine().catalog().modules();
        return new Picker<>(title, action, modules, module -> Words.show(module.name()))
                .foundBy(Plugin::type)
                .withNote(note);
    }

    private void change(Tasks.Work<String> work) {
        session.tasks().queue(WORDS.get("schedule.task"), work, session::say);
    }
}
