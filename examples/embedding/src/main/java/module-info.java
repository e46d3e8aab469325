/** An application that names only the engine; laws and optimisers come from the module path. */
module com.example.embedding {
  requires org.gas4j.core;
}
