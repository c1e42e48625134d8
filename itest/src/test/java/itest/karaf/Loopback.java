package itest.karaf;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;

/** Keeps the RMI of Pax Exam on the loopback interface. In Karaf's JVM it is installed as an agent. */
public final class Loopback extends RMISocketFactory {
    public static void premain(String ignored) throws IOException {
        if (getSocketFactory() == null) {
            System.setProperty(
                    "java.rmi.server.hostname", InetAddress.getLoopbackAddress().getHostAddress());
            setSocketFactory(new Loopback());
        }
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), port);
    }

    @Override
    public ServerSocket createServerSocket(int port) throws IOException {
        return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
    }
}
