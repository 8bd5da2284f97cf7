namespace RevitFrameStability.Core.Design.Members.Demands;

/// <summary>A span under quasi-permanent load.</summary>
/// <param name="Span">That sets its limit: twice the length of a cantilever.</param>
/// <param name="Moment">At the section that sets its stiffness.</param>
/// <param name="Flexure">Its elastic deflection times the EI that it was found with.</param>
internal readonly record struct Sag(double Span, double Moment, double Flexure);
