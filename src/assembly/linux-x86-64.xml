<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86-64</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib/dependencies</outputDirectory>
      <includes><include>com.google.ortools:ortools-linux-x86-64</include></includes>
    </dependencySet>
  </dependencySets>
</assembly>
