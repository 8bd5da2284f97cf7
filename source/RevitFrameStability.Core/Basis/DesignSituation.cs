namespace RevitFrameStability.Core.Basis;

/// <summary>It picks the material factors.</summary>
internal enum DesignSituation
{
    Persistent,
    Seismic,
}
