"""What a user's jar is taken to lose of its outer sizes, in mm."""

JAR_WALL, JAR_BOTTOM, JAR_CAP = 2.5, 3.0, 7.0
