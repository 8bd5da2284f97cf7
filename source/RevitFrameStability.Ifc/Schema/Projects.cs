using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Schema;

/// <summary>A file should hold one project. One made by merging others holds several, each in units of its own.</summary>
internal sealed class Projects
{
    private readonly IfcModel _model;
    private readonly Dictionary<long, IfcModel> _ofProject = [];
    private readonly Lazy<ILookup<long, StepEntity>> _containers;
    private readonly Lazy<ILookup<long, StepEntity>> _ofContext;

    public Projects(IfcModel model)
    {
        _model = model;
        Models = [model];
        foreach (var project in model.File.OfType("IFCPROJECT").Where(project => project[8].AsEntity is not null))
        {
            var units = Units.Of(project[8].AsEntity);
            if (!Models.Exists(known => known.Units == units))
                Models.Add(model.In(units));
            _ofProject[project.Id] = Models.Find(known => known.Units == units)!;
        }

        _containers = new(() => model.Relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", 4, 5));
        _ofContext = new(() => model.Relate("IFCPROJECT", 7, null));
    }

    /// <summary>The file, once in each of its systems of units.</summary>
    public List<IfcModel> Models { get; }

    /// <summary>The file in the units of the project that a product belongs to.</summary>
    /// <exception cref="IfcDataException">The projects' lengths differ, and nothing says whose the product is.</exception>
    public IfcModel Of(StepEntity product)
    {
        if (Models.Count == 1)
            return _model;
        if ((ByContext(product) ?? ByPlace(product)) is { } own)
            return own;
        var hasShape = !product[6].IsUnset;
        return hasShape && Models.Find(other => other.Metres != _model.Metres) is { } other
            ? throw product.Attributes.Fault("ifc.twoUnits", _model.Metres, other.Metres)
            : _model;
    }

    private IfcModel? ByContext(StepEntity product)
    {
        var context = product[6].AsEntity?[2][0].AsEntity?[0].AsEntity;
        if (context is { Type: "IFCGEOMETRICREPRESENTATIONSUBCONTEXT" } sub)
            context = sub[6].AsEntity;
        return context is { } root && _ofContext.Value[root.Id].ToList() is [var project] ? _ofProject.GetValueOrDefault(project.Id) : null;
    }

    private IfcModel? ByPlace(StepEntity product)
    {
        for (var depth = 0; depth < IfcLimits.Nesting && !_ofProject.ContainsKey(product.Id); depth++)
            product = _containers.Value[product.Id].Concat(_model.Wholes[product.Id]).FirstOrDefault(product);
        return _ofProject.GetValueOrDefault(product.Id);
    }
}
