package fdb.harvester.web;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;

class SessionsTest {
    @ParameterizedTest
    @EnumSource(Db.class)
    void twoRequestsMayAddTheSameAttribute(Db db) {
        try (TestApp app = new TestApp(db).serve()) {
            assertThat(addTwice(app.get(JdbcIndexedSessionRepository.class))).isEqualTo("second");
        }
    }

    private static <S extends Session> String addTwice(SessionRepository<S> sessions) {
        S created = sessions.createSession();
        sessions.save(created);
        S first = sessions.findById(created.getId());
        S second = sessions.findById(created.getId());
        first.setAttribute("flash", "first");
        second.setAttribute("flash", "second");
        sessions.save(first);
        sessions.save(second);
        return sessions.findById(created.getId()).getAttribute("flash");
    }
}
