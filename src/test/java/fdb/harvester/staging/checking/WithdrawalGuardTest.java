package fdb.harvester.staging.checking;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithdrawalGuardTest {
    @ParameterizedTest
    @CsvSource({"10, 10, false", "11, 11, true", "11, 109, true", "11, 110, false", "500, 60000, false"})
    void itHoldsMoreThanTenThatAreMoreThanATenth(int withdrawals, long published, boolean held) {
        assertThat(WithdrawalGuard.areTooMany(withdrawals, () -> published)).isEqualTo(held);
    }
}
