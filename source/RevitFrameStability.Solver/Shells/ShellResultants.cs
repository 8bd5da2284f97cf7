namespace RevitFrameStability.Solver.Shells;

/// <summary>
/// Stresses integrated through the thickness, per metre, in the shell's local axes. Nx = ∫σx dz is positive in tension;
/// Mx = ∫σx z dz is positive when it stretches the +z face along x; Qx = ∫τxz dz.
/// </summary>
internal readonly record struct ShellResultants(double Nx, double Ny, double Nxy, double Mx, double My, double Mxy, double Qx, double Qy);
