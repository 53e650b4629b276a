"""What tumbles in front of the wall: forks, container, and what lets the container give."""
