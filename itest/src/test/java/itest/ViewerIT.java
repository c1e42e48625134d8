package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.fixtures.causeway.Desk;
import itest.support.Built;
import itest.support.ContainerTest;
import itest.support.Fixtures;
import itest.support.Jar;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;

/** The example viewer, driven through Gogo. */
public class ViewerIT extends ContainerTest {
    private static final String JOB_LAYOUT = """
        <grid xmlns="https://causeway.apache.org/applib/layout/grid/bootstrap3"
              xmlns:c="https://causeway.apache.org/applib/layout/component">
          <row><col span="12" unreferencedActions="true" unreferencedCollections="true">
            <c:domainObject/>
            <c:fieldSet name="Effort" unreferencedProperties="true">
              <c:property id="hours"><c:named>Time</c:named></c:property>
            </c:fieldSet>
          </col></row>
        </grid>""";

    private CommandSession session;

    @Override
    protected Option[] furtherOptions() {
        return new Option[] {
            Built.bundles("org.apache.felix.gogo.runtime", "metamodel.facets.causeway", "examples.shell-viewer")
        };
    }

    @Before
    public void openASession() {
        session = service(CommandProcessor.class)
                .createSession(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream());
    }

    @After
    public void closeTheSession() throws Exception {
        session.close();
        bundle("examples.shell-viewer").stop();
    }

    private String type(String command) throws Exception {
        settled();
        return String.valueOf(session.execute("view:" + command));
    }

    @Test
    public void anIsisDomainIsShownAndDriven() throws Exception {
        start("examples.library");
        assertThat(type("menus")).isEqualTo("Book Repository\n  Acquire [acquire]\n  Find By Isbn [findByIsbn]");
        assertThat(type("menu acquire Emma '9780141439587'")).isEqualTo("Emma @1");
        assertThat(type("edit @1 isbn twelve")).isEqualTo("refused: An ISBN has 13 digits");
        assertThat(type("edit @1 title Persuasion"))
                .startsWith("Persuasion @1\n> Lend [lend]\n== Other\nGenre [genre]: Fiction");

        Bundle guard = start(Fixtures.guard());
        assertThat(type("edit @1 title Emma")).startsWith("refused: ");
        guard.uninstall();
        assertThat(type("menu findByIsbn '9780141439587'"))
                .as("the service outlives the swaps")
                .isEqualTo("Persuasion @1");
    }

    @Test
    public void aCausewayDomainIsShownByItsLayoutAndFollowsASwap() throws Exception {
        start(new Jar("desk").domain(Desk.class).file("itest/fixtures/causeway/Job.layout.xml", JOB_LAYOUT));
        assertThat(type("menu plan")).isEqualTo("What {sweep, paint}\nHours = 2 {}");
        assertThat(type("menu plan sweep many")).startsWith("refused: 'many' is not a whole number");
        assertThat(type("menu plan sweep 3")).isEqualTo("sweep @1");
        assertThat(type("show @1")).startsWith("sweep @1\n== Effort\nTime [hours]: 3\nOwner");

        start("examples.owner-security");
        assertThat(type("show @1")).contains("Time [Only for the owner]: 3");
        type("user ann");
        assertThat(type("edit @1 hours 4")).contains("Time [hours]: 4");
    }
}
