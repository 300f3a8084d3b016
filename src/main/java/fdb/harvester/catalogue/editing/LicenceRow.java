package fdb.harvester.catalogue.editing;

import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import jakarta.mail.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A licence. One that we know by its name gets its address by itself, and the other way round. */
public record LicenceRow() implements RowKind {
    @Override
    public List<Part> parts() {
        return List.of(
                new Part("licence", Value::text),
                new Part("address", value -> of(value).uri()),
                new Part("statement", value -> of(value).statement()));
    }

    private static Details.Licence of(Value value) {
        return value.details() instanceof Details.Licence licence ? licence : new Details.Licence(null, null);
    }

    @Override
    public Value changed(Value old, Function<String, Optional<String>> typed) {
        Value named = typed.apply("licence")
                .map(Plain::line)
                .map(name -> Licences.named(name)
                        .orElseGet(() -> new Value(
                                name,
                                old.language(),
                                Licences.named(old.text()).isPresent() ? null : old.code(),
                                old.details())))
                .or(() -> typed.apply("address")
                        .filter(address -> old.code() != null)
                        .flatMap(Licences::named))
                .orElse(old);
        Details.Licence licence = new Details.Licence(
                RowKind.either(typed.apply("address"), of(named).uri()),
                RowKind.either(typed.apply("statement"), of(old).statement()));
        boolean bare = licence.uri() == null && licence.statement() == null && named.code() == null;
        return new Value(named.text(), named.language(), named.code(), bare ? null : licence);
    }
}
