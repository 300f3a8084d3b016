package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.LifeModel.Entry;
import fdb.harvester.staging.LifeModel.Published;
import fdb.harvester.staging.LifeModel.Text;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Does something that a curator could, to the application and to the model alike. */
final class RandomCurator {

    private static final String NAME = "curator";

    private final Random random;
    private final TestApp app;
    private final LifeModel model;
    private final Decisions decisions;

    /** Whether the decision under way is taken back at once, so that the model never hears of it. */
    private boolean undoing;

    RandomCurator(Random random, TestApp app, LifeModel model) {
        this.random = random;
        this.app = app;
        this.model = model;
        decisions = app.get(Decisions.class);
    }

    String act() {
        List<Entry> cases = model.entries.values().stream()
                .filter(entry -> entry.state != null && entry.state.matches("duplicate|update|withdrawal|incomplete"))
                .limit(4)
                .toList();
        if (cases.isEmpty() || random.nextInt(4) == 0) {
            return edit(any(model.studies.stream()
                    .filter(study -> study.follows.matches("r[0-3]|anchor"))
                    .toList()));
        }
        Entry entry = any(cases);
        undoing = random.nextInt(4) == 0;
        return entry.id + " " + entry.state + ": " + decide(entry, app.seen(entry.id));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String decide(Entry entry, Seen seen) {
        if (entry.marks.contains(entry.state) && random.nextBoolean()) {
            decisions.unmark(seen, NAME);
            entry.marks.remove(entry.state);
            return "unmark";
        }
        if (entry.state.equals("incomplete") || random.nextBoolean()) {
            undoing &= !entry.marks.contains(entry.state);
            return attempt("check", true, () -> decisions.markChecked(seen, NAME), () -> entry.marks.add(entry.state));
        }
        if (entry.state.equals("withdrawal")) {
            return attempt(
                    "withdraw", true, () -> decisions.confirmWithdrawal(seen, NAME), () -> model.withdraw(entry));
        }
        return entry.state.equals("update") ? settleUpdate(entry, seen) : importDuplicate(entry, seen);
    }

    private String importDuplicate(Entry entry, Seen seen) {
        if (entry.study != null || random.nextBoolean()) {
            return attempt(
                    "separate",
                    !model.isDoiTaken(entry, entry.study),
                    () -> decisions.importSeparately(seen, NAME),
                    () -> model.importDuplicate(entry, null));
        }
        Published other = any(model.studies.stream()
                .filter(study -> study.follows.matches("r[0-4]|anchor"))
                .toList());
        Study study = app.study(other.follows);
        return attempt(
                "version of " + other.follows,
                !model.isDoiTaken(entry, other),
                () -> decisions.makeNewVersion(seen, study.id(), study.version(), NAME),
                () -> model.importDuplicate(entry, other));
    }

    private String settleUpdate(Entry entry, Seen seen) {
        Text incoming = entry.said.text();
        Text ours = entry.study.shown;
        boolean free = !model.isDoiTaken(entry, entry.study);
        return switch (random.nextInt(3)) {
            case 0 ->
                attempt("keep", true, () -> decisions.keepOurs(seen, NAME), () -> model.settleUpdate(entry, ours));
            case 1 ->
                attempt(
                        "overwrite",
                        free,
                        () -> decisions.overwrite(seen, NAME),
                        () -> model.settleUpdate(entry, incoming));
            default ->
                attempt(
                        "merge",
                        free,
                        () -> decisions.merge(
                                seen, Set.of(Field.UNIVERSE), Set.of(Field.TITLE, Field.DOI, Field.ABSTRACT), NAME),
                        () -> model.settleUpdate(entry, incoming.edited(ours.edit())));
        };
    }

    private String attempt(String deed, boolean allowed, Runnable inApplication, Runnable inModel) {
        if (!allowed) {
            assertThatThrownBy(inApplication::run, deed).isInstanceOf(Refusal.class);
            return deed + ", refused";
        }
        List<Object> before = app.everything();
        inApplication.run();
        if (undoing) {
            decisions.undo(app.lastDecision(), NAME);
            assertThat(app.everything()).as(deed + ", undone").isEqualTo(before);
            return deed + ", undone";
        }
        inModel.run();
        return deed;
    }

    /** Changes the universe, or puts the source's back. */
    private String edit(Published published) {
        int edit = random.nextInt(3);
        Study study = app.study(published.follows);
        List<Value> universe = edit == 0
                ? app.get(Descriptions.class).get(study.harvestedId()).get(Field.UNIVERSE)
                : List.of(Value.of(String.valueOf(edit)));
        app.get(StudyEditor.class)
                .edit(
                        study.id(),
                        study.version(),
                        app.description(published.follows).with(Field.UNIVERSE, universe),
                        NAME);
        published.shown = published.shown.edited(edit);
        return published.follows + " is edited: " + edit;
    }
}
