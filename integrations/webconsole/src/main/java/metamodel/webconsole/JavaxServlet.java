package metamodel.webconsole;

import java.io.IOException;
import java.util.Optional;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Serves the site to Web Console 4. It answers only GET. */
final class JavaxServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Site site;

    JavaxServlet(Site site) {
        this.site = site;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = String.valueOf(request.getPathInfo());
        Optional<Site.Resource> resource = site.resourceAt(path);
        if (resource.isPresent()) {
            resource.get().headers().forEach(response::setHeader);
            resource.get().writeTo(response.getOutputStream());
        } else {
            response.getWriter().write(Site.frameAt(path));
        }
    }
}
