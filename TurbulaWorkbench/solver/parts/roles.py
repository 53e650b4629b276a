"""The keys and folders by which checks and commands find a part in any construction."""

JAR, CAP = "jar", "jar_cap"
STRAPS = ("jar_strap_1", "jar_strap_2")
#: The guard's folder in the tree.
GUARD = "Guard"
#: The frame's.
FRAME_GROUP = "Frame"
