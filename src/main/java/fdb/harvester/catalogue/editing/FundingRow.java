package fdb.harvester.catalogue.editing;

import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import jakarta.mail.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A funder with its grant. The value's text is made from these parts, as the readers make it. */
public record FundingRow() implements RowKind {
    @Override
    public List<Part> parts() {
        return List.of(
                new Part("funder", value -> of(value).funder()),
                new Part("awardNumber", value -> of(value).awardNumber()),
                new Part("awardTitle", value -> of(value).awardTitle()),
                new Part("awardUri", value -> of(value).awardUri()),
                new Part("funderId", value -> of(value).funderId()));
    }

    /** Of a funding that was given in words alone, the words stand for the funder. */
    private static Details.Funding of(Value value) {
        return value.details() instanceof Details.Funding funding
                ? funding
                : new Details.Funding(Plain.lineOrNull(value.text()), null, null, null, null);
    }

    @Override
    public Value changed(Value old, Function<String, Optional<String>> typed) {
        Details.Funding before = of(old);
        Details.Funding funding = new Details.Funding(
                RowKind.either(typed.apply("funder"), before.funder()),
                RowKind.either(typed.apply("funderId"), before.funderId()),
                RowKind.either(typed.apply("awardNumber"), before.awardNumber()),
                RowKind.either(typed.apply("awardUri"), before.awardUri()),
                RowKind.either(typed.apply("awardTitle"), before.awardTitle()));
        Value worded = new Value(funding.text(), old.language(), null);
        boolean wordsAlone = old.details() == null && !old.text().isEmpty() && funding.equals(of(worded));
        return wordsAlone ? worded : new Value(worded.text(), worded.language(), null, funding);
    }
}
