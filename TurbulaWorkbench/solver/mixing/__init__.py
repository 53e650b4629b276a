"""The charge as spheres, simulated by LAMMPS. Within this folder, lengths are in metres."""
