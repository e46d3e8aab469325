<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets the examples' builds copy from the user's local repository before they download. -->
<settings>
  <mirrors>
    <!-- Keeps a user's mirror of every repository from taking this one over. -->
    <mirror>
      <id>local-cache</id>
      <mirrorOf>local-cache</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
  <profiles>
    <profile>
      <id>local-cache</id>
      <repositories>
        <repository>
          <id>local-cache</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>local-cache</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>local-cache</activeProfile>
  </activeProfiles>
</settings>
