package metamodel.webconsole;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/** Serves the site to Web Console 5. It answers only GET. */
final class JakartaServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Site site;

    JakartaServlet(Site site) {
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
