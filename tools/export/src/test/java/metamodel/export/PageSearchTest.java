package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import metamodel.api.Revision;
import metamodel.testing.TestDomain;
import org.junit.Before;
import org.junit.Test;

public class PageSearchTest extends InBrowser {
    private static final Revision USERS = TestDomain.ofSources("""
            package app.core; import org.apache.isis.applib.annotation.*;
            @DomainObject(nature = Nature.VIEW_MODEL, objectType = "accounts.User") public class AppUser {
                public String getLogin() { return null; }
                public boolean hideLogn() { return true; }
                public AppUser moveTo(String office) { return this; } }
            @Action public class AppUser_lock { public AppUser_lock(AppUser user) {} public void act() {} }
            @DomainService public class AppUserMenu { public void all() {} }
            @DomainService public class AllAppUsers { public void appUsers() {} }""", """
            package app.legacy; import org.apache.isis.applib.annotation.*;
            public abstract class AppUser { public String getLogin() { return null; } }
            @DomainObject(nature = Nature.VIEW_MODEL) public class Guest extends AppUser {}""").build().revision();

    @Before
    public void openThePage() throws IOException {
        open(USERS);
    }

    private static List<String> find(String query) throws IOException {
        browser.evaluate("document.activeElement.blur()");
        browser.press("/");
        browser.type(query);
        return ofEach("#results a", "title");
    }

    @Test
    public void aWholeNameComesFirstAndMixinsComeAfterTypesAndMembers() throws IOException {
        for (String query : List.of("AppUser", "app user")) {
            assertThat(find(query))
                    .as(query)
                    .startsWith(
                            "app.core.AppUser",
                            "app.legacy.AppUser",
                            "app.core.AppUserMenu",
                            "app.core.AllAppUsers#appUsers()",
                            "app.core.AppUser_lock",
                            "app.core.AllAppUsers");
        }
    }

    @Test
    public void whatThePagePrintsIsFound() throws IOException {
        Map<String, String> elements = Map.of(
                "app.legacy.AppUser", "app.legacy.AppUser",
                "App User (legacy)", "app.legacy.AppUser",
                "accounts.User", "app.core.AppUser",
                "app.core.AppUser#login", "app.core.AppUser#login",
                "AppUser#moveTo()", "app.core.AppUser#moveTo()",
                "app.core.AppUser#moveTo()[0]", "app.core.AppUser#moveTo()",
                "moveTo(String): AppUser", "app.core.AppUser#moveTo()",
                "app.core.AppUser#hideLogn()", "app.core.AppUser#hideLogn()",
                "AppUser_lock#lock()", "app.core.AppUser_lock#lock()",
                "lock", "app.core.AppUser#lock()");
        for (Map.Entry<String, String> each : elements.entrySet()) {
            assertThat(find(each.getKey())).as(each.getKey()).startsWith(each.getValue());
        }
    }

    @Test
    public void membersOfLikeNamedTypesLookDifferent() throws IOException {
        find("AppUser#login");
        assertThat(texts("#results a")).containsExactly("Login (core)AppUser#login", "Login (legacy)AppUser#login");
    }
}
