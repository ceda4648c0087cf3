import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Stands between a client and the server that its arguments name. Each message is parsed into LSP4J's classes, validated
 * and written out again, so what LSP4J cannot hold is missing afterwards. What it cannot parse ends the relay.
 */
public class Relay {
  public static void main(String[] command) throws Exception {
    Process server = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Map<String, String> askedOfServer = new ConcurrentHashMap<>();
    Map<String, String> askedOfClient = new ConcurrentHashMap<>();
    new Thread(() -> pass(System.in, server.getOutputStream(), askedOfServer, askedOfClient)).start();
    pass(server.getInputStream(), System.out, askedOfClient, askedOfServer);
    System.exit(server.waitFor());
  }

  /** An answer has no method, so its class is known from the request with its id that went the other way. */
  private static void pass(InputStream from, OutputStream to, Map<String, String> asked, Map<String, String> owed) {
    Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    // EmmyLua's plugin brings classes of its own for these.
    for (String name : List.of("emmy/annotator", "emmy/gutter", "emmy/gutter/detail", "emmy/syntaxTree")) {
      methods.put(name, JsonRpcMethod.request(name, JsonElement.class, JsonElement.class));
    }
    MessageJsonHandler json = new MessageJsonHandler(methods);
    json.setMethodProvider(owed::get);
    StreamMessageConsumer writer = new StreamMessageConsumer(to, json);
    StreamMessageProducer reader = new StreamMessageProducer(from, json, (message, issues) -> {
      System.err.println(message + "\n" + issues);
      System.exit(3);
    });
    reader.listen(new ReflectiveMessageValidator(message -> {
      if (message instanceof RequestMessage request) asked.put(request.getId(), request.getMethod());
      writer.consume(message);
    }));
  }
}
