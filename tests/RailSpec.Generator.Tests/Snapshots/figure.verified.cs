
private static void _Figure0(ref Values v, Ev::Canvas canvas)
{
    // post
    var named = new double[1];
    if (!canvas.Begin("post", null, 1)) return;
    canvas.Draw(new("post", Rs::PartShape.Line, [(0.0, 0.0), (0.0, v.h)]), "Post, ", canvas.Show(_Number("in"), v.h));
}