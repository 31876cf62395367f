import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

/** Takes a controller's class, and requests as "METHOD path body". Prints each status and body. */
public class Requests {
    public static void main(String[] arguments) throws Exception {
        Object controller = Class.forName(arguments[0]).getConstructor().newInstance();
        MockMvc server = MockMvcBuilders.standaloneSetup(controller).build();
        for (int index = 1; index < arguments.length; index++) {
            String[] parts = (arguments[index] + " ").split(" ", 3);
            MockHttpServletResponse response = server
                .perform(MockMvcRequestBuilders.request(HttpMethod.valueOf(parts[0]), parts[1])
                    .contentType("application/json")
                    .content(parts[2]))
                .andReturn()
                .getResponse();
            System.out.println((response.getStatus() + " " + response.getContentAsString()).trim());
        }
    }
}
